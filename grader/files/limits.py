"""How large an input may be. Each limit is far above real use; past it, the file is refused and named."""

MEGABYTE = 1_000_000

FILE_BYTES = 100 * MEGABYTE
"""Any one file, loose or zipped. A zip on disk is read an entry at a time and may be of any size."""

ZIP_ENTRIES = 200_000
INNER_ZIP_ENTRIES = 1_000
"""For a zip inside another, with one more for every 50 bytes of its size."""
ZIP_NESTING = 4
ZIP_RATIO = 100
"""Packed data may expand to this many times its size, plus ZIP_ALLOWANCE."""
ZIP_ALLOWANCE = 20 * MEGABYTE
OUTER_ZIP_ALLOWANCE = 200 * MEGABYTE
"""Larger than ZIP_ALLOWANCE, so that one student's zip cannot use up the share of the whole class."""

SHEET_CELLS = 3_000_000
SHEET_COLUMNS = 16_384
WORKBOOK_BYTES = 150 * MEGABYTE
"""An xlsx file, unpacked."""
HEADER_ROWS = 50
"""How far down a table its header is looked for."""

PDF_OBJECTS = 20_000
"""Pages, annotations and form fields."""
PDF_STREAM_BYTES = 10 * MEGABYTE
PDF_PAGE_BYTES = 10 * MEGABYTE
PDF_DRAWING_BYTES = 300 * MEGABYTE
PDF_IMAGE_PIXELS = 150_000_000
"""The drawing on one page and in all, and one picture. Past them, only a page's form fields are read."""
PDF_PAGE_CHARACTERS = 50_000
PDF_PAGE_SHAPES = 100_000

DOCUMENT_BYTES = 30 * MEGABYTE
"""The text and mark-up of a docx, odt, ods or RTF file, unpacked and without its pictures."""
MAIL_PARTS = 200
MAIL_NESTING = 4

ANSWER_FILE_CHARACTERS = 1_000_000
"""One student's text or HTML file."""
JSON_CHARACTERS = 20_000_000
ANSWER_CHARACTERS = 10_000
NOTES_PER_SHEET = 20
ID_CHARACTERS = 100
