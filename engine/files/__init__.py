"""JPX files, tables and exports."""
