-- The durability of each device: the least figure of its parts. Unless `life_coverage` is 1, each is an upper bound.
SELECT device, resource_hours, data_sheet_resource_hours, service_years, storage_years, mean_resource_hours,
       max_resource_hours, constant_rate_hours, life_coverage, limiting_refs, allowed_resource_hours,
       needed_test_coverage, recommended_indices, stale
FROM store.devices ORDER BY device
