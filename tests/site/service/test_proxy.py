"""The set-up of docs/running.md: its own nginx block, in front of a real server, over HTTPS."""

import re
import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.site.processes import Visitor, free_port, is_listening, program, wait_until
from tests.site.service.conftest import PASSWORD, started

DOCS = (Path(__file__).parents[3] / "docs" / "running.md").read_text("utf-8")
NGINX = """
daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
http {
    access_log off; client_body_temp_path body; proxy_temp_path proxy;
    fastcgi_temp_path other; uwsgi_temp_path other; scgi_temp_path other;
    include site.conf;
}
"""
CERTIFICATE = (
    "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=IP:127.0.0.1 "
    "-keyout privkey.pem -out fullchain.pem"
)


@pytest.fixture
def visitor(sqlite_site, tmp_path):
    nginx, openssl = started(lambda: (program("nginx", "/usr/sbin"), program("openssl")))
    subprocess.run([openssl, *CERTIFICATE.split()], cwd=tmp_path, check=True, capture_output=True)
    port = free_port()
    url = f"https://127.0.0.1:{port}"
    site = sqlite_site.having(MORPHAPP_URL=url, MORPHAPP_PROXIES="1", MORPHAPP_THROTTLE="3/hour")
    with site.serve(workers=1) as server:
        block = re.search(r"```nginx\n(.*?)```", DOCS, re.DOTALL)[1]
        block = block.replace("listen 443", f"listen 127.0.0.1:{port}").replace(":8000", f":{server.port}")
        (tmp_path / "site.conf").write_text(block.replace("/etc/ssl/morphapp", str(tmp_path)))
        (tmp_path / "nginx.conf").write_text(NGINX)
        with subprocess.Popen([nginx, "-e", "stderr", "-p", tmp_path, "-c", "nginx.conf"]) as proxy:
            try:
                wait_until(lambda: is_listening(port) or proxy.poll())
                with Visitor(SimpleNamespace(url=url)) as visitor:
                    visitor.verify = str(tmp_path / "fullchain.pem")
                    yield visitor
            finally:
                proxy.kill()


def test_the_documented_proxy_serves_the_site(visitor):
    assert "max-age" in visitor.get("/admin/login/").headers["Strict-Transport-Security"]
    fields = {"username": "teacher", "password": PASSWORD, "next": "/admin/"}
    signed_in = visitor.submit("/admin/login/", fields, headers={"Origin": visitor.server.url})
    assert signed_in.url == f"{visitor.server.url}/admin/"
    assert {cookie.secure for cookie in visitor.cookies} == {True}

    # The site's own limits are met before the proxy's.
    assert visitor.get("/", params={"q": "کتاب " * 1200}).status_code == 200
    assert visitor.post("/api/v1/analyses/", data=b" " * 11 * 2**20).json()["code"] == "too_large"

    claims = ({"X-Forwarded-For": f"192.0.2.{n}"} for n in range(4))
    answers = [visitor.get("/api/v1/analyses/?word=من", headers=claim) for claim in claims]
    assert [answer.status_code for answer in answers] == [200, 200, 200, 429]
