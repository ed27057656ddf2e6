"""What every layer uses: prices, symbols, time, terms, reasons, errors and text."""
