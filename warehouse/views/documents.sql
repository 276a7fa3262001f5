-- The shipped handbooks, and the workspace's documents and overrides. `stale` marks one whose newest files were refused.
SELECT document, kind, title, edition, citation, provenance, checksum, stale FROM store.documents ORDER BY kind, document
