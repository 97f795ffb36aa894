"""A small, quick typesetter from HTML to tagged PDF, for the HTML and CSS that the bundled pages use.

    css, styles -> elements -> lines, digits, galley, tables -> leaves -> document

What it keeps from one page to the next (a word, a paragraph, a picture) is looked up by its whole text, digits and
all, or else holds only zeros, which a page replaces with its own digits. So nothing of one student's page can reach
another's. At anything that it does not know it raises `UnsupportedError`, and the page goes to WeasyPrint.
"""
