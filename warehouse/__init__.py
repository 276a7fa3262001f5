"""The DuckDB knowledge base: schema, migrations, public views and data contracts."""
