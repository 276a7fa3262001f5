-- One row for each device. Unless `complete`, the rate is a lower bound and the times are upper bounds; `stale` marks the last good result of a device that now fails.
SELECT device, name, rate_per_1e6h, fit, mtbf_hours, mean_life_hours, reliability, gamma_hours, mission_hours, gamma,
       complete, stale, verdict, redundant, parts, rated_parts, unrated_lines, unseen_share, assumed_share,
       restoration_hours, restoration_probability, availability, operational_availability, fingerprint
FROM store.devices ORDER BY device
