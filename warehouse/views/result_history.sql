-- Each result that a device has had, with the fingerprints of its inputs, and the change in Λ by cause.
SELECT h.device, h.run_id, r.started_at AS recorded_at, h.rate_per_1e6h, h.mtbf_hours, h.mean_life_hours, h.reliability,
       h.gamma_hours, h.complete, h.verdict, h.design_change, h.tables_change, h.code_change, h.reasons, h.fingerprint,
       h.design_fingerprint, h.tables_fingerprint, h.code_version, h.files::JSON AS files, h.removed_run
FROM store.history h JOIN store.runs r USING (run_id) ORDER BY h.device, h.run_id
