"""A small course system on loopback. It signs real tokens, checks the tool's, and keeps a strict gradebook."""

import json
import threading
import time
from datetime import datetime
from functools import cache
from html import escape
from urllib.parse import urlencode

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa
from flask import Flask, abort, request
from werkzeug.serving import make_server

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
SCORE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
CLIENT = "client-1"


@cache
def key(name):
    return rsa.generate_private_key(65537, 2048)


def user(sub, name="", email="", number="", username="", roles=(f"{ROLE}#Learner",)):
    return {
        "sub": sub,
        "name": name,
        "email": email,
        f"{CLAIM}lis": {"person_sourcedid": number},
        f"{CLAIM}ext": {"user_username": username},
        f"{CLAIM}roles": list(roles),
    }


TEACHER = user("t", "Teacher One", "teach@example.edu", roles=[f"{ROLE}#Instructor"])
FIRST = user("u1", "Student 1", "s1@example.edu", "00001")
SECOND = user("u2", "Student 2", "s2@example.edu", "00002")
NEWCOMER = user("u9", "Late Comer", "late@example.edu", "00009", "late")


class Platform:
    def __init__(self):
        self.signing, self.links, self.users = "first", [], {}
        self.scores, self.posts, self.tokens, self.refused = {}, [], [], set()
        self.tool_keys = self.tool_url = None
        self.loses_replies = False
        self.app = Flask(__name__)
        for rule, view in {
            "/mod/lti/certs.php": self._keys,
            "/mod/lti/token.php": self._token,
            "/mod/lti/auth.php": self._authorise,
            "/columns/<int:link>/scores": self._score,
            "/return": self._return,
            "/frame/<sub>/<link>": self._frame,
        }.items():
            self.app.add_url_rule(rule, view_func=view, methods=["GET", "POST"])
        self.port = 0
        self.start()
        self.url = f"http://localhost:{self.port}"

    def start(self):
        self._server = make_server("127.0.0.1", self.port, self.app, threaded=True)
        self.port = self._server.port
        self._thread = threading.Thread(target=self._server.serve_forever, args=[0.01])
        self._thread.start()

    def stop(self):
        self._server.shutdown()
        self._thread.join()

    def marks(self, link=0):
        """Of those whose cell is not empty."""
        cells = {sub: score for (column, sub), score in self.scores.items() if column == link}
        return {sub: (one["scoreGiven"], one["scoreMaximum"]) for sub, one in cells.items() if "scoreGiven" in one}

    def login(self, who, link):
        self.users[who["sub"]] = who
        return {"iss": self.url, "client_id": CLIENT, "login_hint": who["sub"], "lti_message_hint": str(link)}

    def answer(self, asked, changes=(), signed_by=None):
        """The form that answers an authentication request. A change to None leaves that claim out."""
        assert (asked["client_id"], asked["response_mode"], asked["prompt"]) == (CLIENT, "form_post", "none")
        claims = {
            "iss": self.url,
            "aud": CLIENT,
            "nonce": asked["nonce"],
            "iat": int(time.time()),
            "exp": int(time.time()) + 60,
            f"{CLAIM}version": "1.3.0",
            f"{CLAIM}deployment_id": "1",
            f"{CLAIM}context": {"id": "course-1"},
            **self.users[asked["login_hint"]],
            **self._message(asked["lti_message_hint"]),
            **dict(changes),
        }
        kept = {name: value for name, value in claims.items() if value is not None}
        token = jwt.encode(kept, key(signed_by or self.signing), "RS256", {"kid": self.signing})
        return {"state": asked["state"], "id_token": token}

    def take_link(self, reply):
        claims = self._from_tool(reply, self.url)
        assert (claims[f"{CLAIM}message_type"], claims[f"{LINKING}data"]) == ("LtiDeepLinkingResponse", "opaque")
        self.links += claims[f"{LINKING}content_items"]

    def _message(self, link):
        if link == "choose":
            settings = {
                "accept_types": ["ltiResourceLink"],
                "accept_presentation_document_targets": ["iframe"],
                "deep_link_return_url": f"{self.url}/return",
                "data": "opaque",
            }
            return {f"{CLAIM}message_type": "LtiDeepLinkingRequest", f"{LINKING}deep_linking_settings": settings}
        return {
            f"{CLAIM}message_type": "LtiResourceLinkRequest",
            f"{CLAIM}resource_link": {"id": link},
            f"{CLAIM}custom": self.links[int(link)]["custom"],
            GRADES: {"scope": [SCORE], "lineitem": f"{self.url}/columns/{link}?type=1"},
        }

    def _from_tool(self, token, audience):
        theirs = jwt.PyJWKSet.from_dict(self.tool_keys)[jwt.get_unverified_header(token)["kid"]]
        return jwt.decode(token, theirs.key, ["RS256"], audience=audience, issuer=CLIENT)

    def _keys(self):
        public = json.loads(jwt.algorithms.RSAAlgorithm.to_jwk(key(self.signing).public_key()))
        return {"keys": [public | {"kid": self.signing, "alg": "RS256"}]}

    def _token(self):
        self._from_tool(request.form["client_assertion"], f"{self.url}/mod/lti/token.php")
        assert request.form["scope"] == SCORE
        self.tokens.append(f"token-{time.time_ns()}")
        return {"access_token": self.tokens[-1], "expires_in": 3600}

    def _score(self, link):
        if request.authorization.token not in self.tokens:
            abort(401)
        score = request.get_json()
        before = self.scores.get((link, score["userId"]))
        if score["userId"] in self.refused or ("scoreGiven" in score and score["gradingProgress"] != "FullyGraded"):
            abort(400)
        if before and _second(before) >= _second(score):
            abort(409)
        self.scores[link, score["userId"]] = score
        self.posts.append(score)
        return ("", 504) if self.loses_replies else ""

    def _authorise(self):
        fields = self.answer(request.args).items()
        inputs = "".join(f'<input type="hidden" name="{name}" value="{value}">' for name, value in fields)
        form = f'<form method="post" action="{request.args["redirect_uri"]}">{inputs}</form>'
        return f"{form}<script>document.forms[0].submit()</script>"

    def _return(self):
        self.take_link(request.form["JWT"])
        return "<h1>Added</h1>"

    def _frame(self, sub, link):
        address = f"{self.tool_url}lti/login?{urlencode(self.login(self.users[sub], link))}"
        return f'<iframe title="Tool" width="100%" height="700" src="{escape(address)}"></iframe>'


def _second(score):
    return int(datetime.fromisoformat(score["timestamp"]).timestamp())
