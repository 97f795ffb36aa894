"""Fuzz targets: what a course system says in a launch."""

import contextlib
import json

_CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
LAUNCH = {
    "sub": "4",
    "name": "Student One",
    "email": "one@example.edu",
    f"{_CLAIM}message_type": "LtiResourceLinkRequest",
    f"{_CLAIM}context": {"id": "2"},
    f"{_CLAIM}lis": {"person_sourcedid": "00123"},
    f"{_CLAIM}roles": ["Learner"],
}


def launch(data, scratch):
    from grader.course.students import Student
    from grader.errors import InputError
    from grader.lms.lti.claims import read_launch
    from grader.lms.lti.identity import DoubtError, identify

    try:
        claims = json.loads(data)
    except (ValueError, RecursionError):
        return
    if isinstance(claims, dict):
        with contextlib.suppress(InputError, DoubtError):
            identify(read_launch("", claims).person, [Student("00123", "Student One")], ())


TARGETS = {"lti_launch": (launch, [json.dumps(LAUNCH).encode()])}
