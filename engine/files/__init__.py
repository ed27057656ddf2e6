"""Files other than scenarios: sessions, JPX files, order files and exports."""
