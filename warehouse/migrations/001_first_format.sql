-- The tables are private and live in the schema `store`. Users read the views in ../views.
CREATE SCHEMA store;

CREATE TABLE store.format (version INTEGER NOT NULL);
INSERT INTO store.format VALUES (0);

-- Only a run that changed something has a row. Times are in UTC.
CREATE TABLE store.runs (
    run_id INTEGER NOT NULL, started_at TIMESTAMP NOT NULL, code_version VARCHAR NOT NULL,
    recomputed INTEGER NOT NULL, removed INTEGER NOT NULL, failed INTEGER NOT NULL
);

-- Reference data --------------------------------------------------------------------------------------------------

-- `payload` is the last good edition of a user's document or overrides, as JSON, and `made_from` the digest of the
-- files and the code that gave it.
CREATE TABLE store.documents (
    document VARCHAR NOT NULL, kind VARCHAR NOT NULL, title VARCHAR, edition VARCHAR, citation VARCHAR,
    provenance VARCHAR, checksum VARCHAR, stale BOOLEAN NOT NULL, payload VARCHAR, made_from VARCHAR
);

-- Digests of handbook contents that have passed their checks.
CREATE TABLE store.validated (digest VARCHAR NOT NULL);

-- Every version of every value. The one in force has no `to_run`.
CREATE TABLE store.coefficients (
    coefficient_id VARCHAR NOT NULL, digest VARCHAR NOT NULL, from_run INTEGER NOT NULL, to_run INTEGER,
    position INTEGER NOT NULL, handbook VARCHAR NOT NULL, table_id VARCHAR NOT NULL, table_title VARCHAR NOT NULL,
    row_key VARCHAR NOT NULL, band VARCHAR, column_key VARCHAR NOT NULL, value DOUBLE NOT NULL,
    document VARCHAR NOT NULL, edition VARCHAR NOT NULL, row_label VARCHAR NOT NULL, column_label VARCHAR NOT NULL,
    unit VARCHAR NOT NULL, status VARCHAR NOT NULL, basis VARCHAR, printed_value VARCHAR, note VARCHAR,
    seen_in VARCHAR, page INTEGER, box DOUBLE[], raw_text VARCHAR
);

-- A picture of the page around a cell, for the version of the value with this digest.
CREATE TABLE store.crops (digest VARCHAR NOT NULL, png BLOB NOT NULL);

CREATE TABLE store.disagreements (
    document VARCHAR NOT NULL, coefficient_id VARCHAR NOT NULL, ours DOUBLE, theirs DOUBLE, page INTEGER,
    raw_text VARCHAR
);

-- Devices ---------------------------------------------------------------------------------------------------------

-- A device that has never been rated has a row with no results.
CREATE TABLE store.devices (
    device VARCHAR NOT NULL, name VARCHAR, stale BOOLEAN NOT NULL, run_id INTEGER, fingerprint VARCHAR,
    rate_per_1e6h DOUBLE, fit DOUBLE, mtbf_hours DOUBLE, mean_life_hours DOUBLE, reliability DOUBLE, gamma_hours DOUBLE,
    mission_hours DOUBLE, gamma DOUBLE, complete BOOLEAN NOT NULL, redundant BOOLEAN, verdict VARCHAR,
    parts BIGINT, rated_parts BIGINT, unrated_lines INTEGER, unseen_share DOUBLE, assumed_share DOUBLE,
    restoration_hours DOUBLE, restoration_probability DOUBLE, availability DOUBLE, operational_availability DOUBLE,
    resource_hours DOUBLE, data_sheet_resource_hours DOUBLE, service_years DOUBLE, storage_years DOUBLE,
    mean_resource_hours DOUBLE, max_resource_hours DOUBLE, constant_rate_hours DOUBLE, life_coverage DOUBLE,
    limiting_refs VARCHAR, allowed_resource_hours DOUBLE, needed_test_coverage DOUBLE, recommended_indices VARCHAR[]
);

CREATE TABLE store.modules (
    device VARCHAR NOT NULL, module VARCHAR NOT NULL, count INTEGER, need INTEGER, need_members INTEGER, copies BIGINT,
    copy_rate_per_1e6h DOUBLE, rate_per_1e6h DOUBLE, reliability DOUBLE, complete BOOLEAN
);

-- `line` is a line's position in its device, from 0.
CREATE TABLE store.lines (
    device VARCHAR NOT NULL, line INTEGER NOT NULL, module VARCHAR NOT NULL, copies BIGINT NOT NULL,
    file VARCHAR NOT NULL, sheet VARCHAR, "row" INTEGER, refs VARCHAR NOT NULL, qty BIGINT NOT NULL,
    fitted BOOLEAN NOT NULL, class VARCHAR NOT NULL, kind VARCHAR, part_number VARCHAR, description VARCHAR, rule VARCHAR,
    attributes VARCHAR NOT NULL, origins VARCHAR NOT NULL, method VARCHAR, part_rate_per_1e6h DOUBLE,
    rate_per_1e6h DOUBLE, assumptions VARCHAR[] NOT NULL, warnings VARCHAR[] NOT NULL, refusals VARCHAR[] NOT NULL
);

-- A line in one operating phase. `numbers[position]` is the value of its derivation's term at that position.
CREATE TABLE store.ratings (
    device VARCHAR NOT NULL, line INTEGER NOT NULL, phase VARCHAR NOT NULL, share DOUBLE NOT NULL,
    part_rate_per_1e6h DOUBLE, derivation_id BIGINT NOT NULL, numbers DOUBLE[] NOT NULL
);

-- Derivations and sets of sources are shared between lines and devices; their ids are digests of their contents.
CREATE TABLE store.terms (
    derivation_id BIGINT NOT NULL, position INTEGER NOT NULL, role VARCHAR NOT NULL, name VARCHAR NOT NULL,
    symbol VARCHAR NOT NULL, title VARCHAR, unit VARCHAR, formula VARCHAR, word VARCHAR, sources_id BIGINT
);

-- `digest` names the version of a coefficient that was read, so a stale result keeps its own lineage.
CREATE TABLE store.sources (sources_id BIGINT NOT NULL, position INTEGER NOT NULL, digest VARCHAR NOT NULL);

CREATE TABLE store.part_lives (
    device VARCHAR NOT NULL, line INTEGER NOT NULL, min_life_hours DOUBLE, gamma_life_hours DOUBLE, life_gamma DOUBLE,
    storage_years DOUBLE, resource_hours DOUBLE, service_years DOUBLE, variation DOUBLE, mean_resource_hours DOUBLE,
    sigma_hours DOUBLE, max_resource_hours DOUBLE, max_storage_hours DOUBLE, max_standby_hours DOUBLE,
    crossover_hours DOUBLE, crossover_survival DOUBLE, standby_survival DOUBLE, assumptions VARCHAR[],
    coefficient_ids VARCHAR[]
);

CREATE TABLE store.requirements (
    device VARCHAR NOT NULL, requirement VARCHAR NOT NULL, required DOUBLE NOT NULL, achieved DOUBLE, margin DOUBLE,
    verdict VARCHAR NOT NULL, reason VARCHAR
);

CREATE TABLE store.simulations (
    device VARCHAR NOT NULL, trials BIGINT, seed HUGEINT, confidence DOUBLE,
    mean_hours DOUBLE, mean_low DOUBLE, mean_high DOUBLE, gamma_hours DOUBLE, gamma_low DOUBLE, gamma_high DOUBLE,
    reliability DOUBLE, reliability_low DOUBLE, reliability_high DOUBLE
);

CREATE TABLE store.culprits (device VARCHAR NOT NULL, line INTEGER NOT NULL, cause VARCHAR NOT NULL, share DOUBLE NOT NULL);

CREATE TABLE store.improvements (
    device VARCHAR NOT NULL, rank INTEGER NOT NULL, action VARCHAR NOT NULL, target VARCHAR, text VARCHAR,
    rate_per_1e6h DOUBLE, mean_life_hours DOUBLE, reliability DOUBLE, gain DOUBLE
);

CREATE TABLE store.assumptions (
    device VARCHAR NOT NULL, assumption VARCHAR NOT NULL, attribute VARCHAR, lines INTEGER, effect DOUBLE
);

CREATE TABLE store.findings (
    device VARCHAR NOT NULL, line INTEGER NOT NULL, rule_set VARCHAR NOT NULL, quantity VARCHAR NOT NULL,
    actual DOUBLE, allowed DOUBLE, coefficient_id VARCHAR, message VARCHAR
);

-- `stage` is `result` for the problems of a result, `failure` for why there is no newer one, and `reference` for
-- those of documents and overrides, which have no device.
CREATE TABLE store.problems (
    device VARCHAR, stage VARCHAR NOT NULL, file VARCHAR, sheet VARCHAR, "row" INTEGER, "column" VARCHAR,
    severity VARCHAR NOT NULL, message VARCHAR NOT NULL
);

-- Staleness and history -------------------------------------------------------------------------------------------

-- All that a result depends on, as it was then. A null digest stands for something that was looked for and absent.
CREATE TABLE store.reads (device VARCHAR NOT NULL, key VARCHAR NOT NULL, digest VARCHAR);

-- The files written under reports/. The portfolio's own pages have no device.
CREATE TABLE store.outputs (device VARCHAR, path VARCHAR NOT NULL, size BIGINT, modified_ns BIGINT, digest VARCHAR);

-- `change` is what the report says has changed, as JSON.
CREATE TABLE store.history (
    device VARCHAR NOT NULL, run_id INTEGER NOT NULL, fingerprint VARCHAR NOT NULL, design_fingerprint VARCHAR NOT NULL,
    tables_fingerprint VARCHAR NOT NULL, code_version VARCHAR NOT NULL, files VARCHAR NOT NULL, reasons VARCHAR[] NOT NULL,
    rate_per_1e6h DOUBLE, mtbf_hours DOUBLE, mean_life_hours DOUBLE, reliability DOUBLE, gamma_hours DOUBLE,
    complete BOOLEAN NOT NULL, verdict VARCHAR, design_change DOUBLE, tables_change DOUBLE, code_change DOUBLE,
    change VARCHAR, removed_run INTEGER
);
