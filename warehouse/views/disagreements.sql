-- Cells where a user's copy of a source reads otherwise than the shipped transcription.
SELECT document, coefficient_id, ours, theirs, page, raw_text FROM store.disagreements ORDER BY ALL
