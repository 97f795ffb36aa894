"""Pages: jinja2 to HTML to PDF, with maths, figures and charts."""
