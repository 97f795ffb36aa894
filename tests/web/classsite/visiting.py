"""A student at the class site, who reads its pages and sends its forms back as a browser would."""

import html
import io
import re
from datetime import datetime, timezone
from html.parser import HTMLParser
from urllib.parse import urljoin

from grader.course.folder import Folder
from grader.jobs.hosting.hosted import Hosted
from grader.web.classsite.app import ClassSite
from tests.support import run_json


class _Inputs(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.values = {}
        self.feed(page)

    def handle_starttag(self, tag, attrs):
        field = dict(attrs)
        is_set = field.get("type") in ("text", "hidden") or "checked" in field
        if tag == "input" and is_set and "disabled" not in field:
            self.values.setdefault(field["name"], []).append(field["value"])


def form_of(page):
    return _Inputs(page).values


def words(page):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", page.replace("</p>", " "))).split())


def said_under(page, label):
    return words(re.search(rf'<div id="said-{label}">(.*?)</div>', page, re.DOTALL)[1])


def links(course, *more, base="http://localhost"):
    return {row["student"]: row["url"] for row in run_json("links", course.out, "--base", base, *more)}


class Site:
    """In this process, with a clock that a test can set."""

    def __init__(self, course, **more):
        self.course, self.hosted = course, Hosted(Folder(course.out))
        self.site = ClassSite([self.hosted], clock=lambda: self.now, **more)
        self.client = self.site.app().test_client(use_cookies=False)
        self.at("2027-01-10 12:00")

    def at(self, time):
        self.now = datetime.fromisoformat(time).replace(tzinfo=timezone.utc)
        return self

    def student(self, student="00001"):
        return Visitor(self.client, links(self.course)[student])


class Visitor:
    def __init__(self, client, url):
        self.client, self.url = client, url

    def get(self, path="", status=200):
        response = self.client.get(self.url + path)
        assert response.status_code == status, words(response.text)
        return response.text

    def form(self):
        return form_of(self.get())

    def post(self, data, status=200, path=""):
        response = self.client.post(self.url + path, data=data)
        if response.status_code == 303:
            response = self.client.get(urljoin(self.url, response.location))
        assert response.status_code == status, words(response.text)
        return response.text

    def save(self, answers, status=200):
        return self.post(self.form() | answers, status)

    def upload(self, data, name="mine.txt", status=200):
        return self.post({"file": (io.BytesIO(data.encode() if isinstance(data, str) else data), name)}, status)
