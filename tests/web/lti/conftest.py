import re
from datetime import timedelta
from urllib.parse import parse_qsl, urljoin, urlsplit

import pytest

from grader.course.folder import Folder
from grader.jobs.hosting.hosted import Hosted
from grader.jobs.lti.posting import Poster
from grader.lms.lti.platforms import connected_tool
from grader.web.lti import Entrance
from tests.support import run
from tests.web.classsite.visiting import Site, Visitor, form_of, words
from tests.web.lti.course_system import CLIENT, TEACHER, Platform


@pytest.fixture
def platform():
    made = Platform()
    yield made
    made.stop()


class Connected(Site):
    """The class site in this process, with a platform connected."""

    def __init__(self, course, platform, *more):
        super().__init__(course)
        self.platform, self.site.hosted = platform, [self.hosted, *(Hosted(Folder(path)) for path in more)]
        entrance = Entrance(connected_tool(), self.site.hosted, lambda: self.now)
        self.client = entrance.add_to(self.site.app()).test_client(use_cookies=False)
        platform.tool_keys = self.client.get("/lti/keys").json
        self.restart_poster()

    def restart_poster(self):
        self.poster = Poster(connected_tool(), Hosted(Folder(self.course.out)), lambda: self.now)

    def wait(self, seconds):
        self.now += timedelta(seconds=seconds)

    def posted(self):
        self.poster.post()
        return self.platform.marks()

    def signed_in(self, who, link=0, **how):
        response = self.client.post("/lti/login", data=self.platform.login(who, link))
        assert response.location.startswith(f"{self.platform.url}/mod/lti/auth.php?")
        return self.platform.answer(dict(parse_qsl(urlsplit(response.location).query)), **how)

    def send(self, form, status):
        response = self.client.post("/lti/launch", data=form)
        assert response.status_code == status, words(response.text)
        assert "Set-Cookie" not in response.headers
        return response

    def told(self, who, status=403, link=0, **how):
        return words(self.send(self.signed_in(who, link, **how), status).text)

    def enter(self, who, link=0, **how):
        response = self.send(self.signed_in(who, link, **how), 303)
        return Visitor(self.client, urljoin("http://localhost/lti/launch", response.location))

    def choose(self, place=0, **how):
        page = self.send(self.signed_in(TEACHER, "choose", **how), 200).text
        chosen = {"assignment": re.findall(r'name="assignment" value="(\w+)"', page)[place]}
        reply = self.client.post("/lti/choose", data=form_of(page) | chosen)
        self.platform.take_link(form_of(reply.text)["JWT"][0])
        return self


@pytest.fixture
def connect(course, platform):
    """Hosts what the course has issued, or else one problem with these fields, and chooses it."""

    def connecting(*more, **fields):
        if not Folder(course.out).is_issued:
            course.set(["goswami-25.2"], timezone="UTC", **fields).generate()
        run("connect", "moodle", platform.url, "--base", "http://localhost", "--client-id", CLIENT, "--deployment", 1)
        return Connected(course, platform, *more).choose()

    return connecting
