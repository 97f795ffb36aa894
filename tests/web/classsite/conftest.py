import pytest

from tests.web.classsite.visiting import Site


@pytest.fixture
def host(course):
    """Issues the problem that has every kind of part, with these fields, and hosts it."""
    sites = []

    def hosting(problems=("every-kind",), **fields):
        course.set(list(problems), timezone="UTC", **fields).generate()
        sites.append(Site(course))
        return sites[-1]

    yield hosting
    for site in sites:
        site.site.readers.close()
