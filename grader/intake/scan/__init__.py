"""Reading handwriting: scanned and photographed paper sheets, and pen strokes made on a tablet."""
