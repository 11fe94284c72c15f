#!/usr/bin/python3
"""Has the real engines judge the pages in tests/Markwright.Tests/Engines/Pages, and records the results there.

    scripts/engines/record.py 'dotnet PATH/TO/Markwright.Cli.dll' [ENGINE...]

A case is {"page": MARKDOWN}, which is formatted with and without wrapping and must look as it did, or one of
{"text": TEXT} and {"code": CODE}, which is written as a paragraph or as code and must be shown as it is. To add one,
write that key alone. An engine's file is rewritten only if all its cases hold, and the unit tests then expect what was
recorded. renderers.py says what each engine needs.
"""
import html
import json
import pathlib
import re
import shlex
import subprocess
import sys
import tempfile

from renderers import RENDERERS

PAGES = pathlib.Path(__file__).resolve().parents[2] / "tests/Markwright.Tests/Engines/Pages"
WRAP_COLUMN = "16"


def convert(command, inputs, extension):
    """Runs the tool once over all the inputs."""
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        paths = [folder / f"{index}{extension}" for index in range(len(inputs))]
        for path, text in zip(paths, inputs):
            path.write_bytes(text.encode())
        if paths:
            subprocess.run([*command, *paths, "--out-dir", folder / "out"], check=True)
        return [(folder / "out" / f"{path.stem}.md").read_bytes().decode() for path in paths]


def tree_of(case):
    """The mdast of a text, or of code both in a line and as a block."""
    if "text" in case:
        blocks = [{"type": "paragraph", "children": [{"type": "text", "value": case["text"]}]}]
    else:
        span = {"type": "inlineCode", "value": case["code"]}
        line = {"type": "paragraph", "children": [{"type": "text", "value": "Run "}, span]}
        blocks = [line, {"type": "code", "value": case["code"]}]
    return json.dumps({"type": "root", "children": blocks})


def as_seen(page):
    """Outside preformatted text, a line ending is a space, and spaces beside the tag of a block do not show."""
    verbatim = "(?:pre|literal_block|verbatim|programlisting)"
    parts = re.split(rf"(<{verbatim}\b.*?</{verbatim}>)", page, flags=re.S)
    for index in range(0, len(parts), 2):
        spaced = re.sub(r"[ \t\n]+", " ", parts[index])
        parts[index] = re.sub(r" ?(</?(?:p|para|li|ul|ol|div|br|td|th|dd|dt|h\d|blockquote)\b[^>]*>) ?", r"\1", spaced)
    return "".join(parts).strip()


def words_of(page):
    return html.unescape(re.sub(r"<[^>]*>", "", re.sub(r"</(p|para|paragraph)>", " ", page))).split()


def record_pages(tool, engine, cases):
    pages = [case["page"] for case in cases]
    formatted = convert([*tool, "fmt", "--flavor", engine], pages, ".md")
    wrapped = convert([*tool, "fmt", "--flavor", engine, "--wrap", WRAP_COLUMN], pages, ".md")
    for case, once, narrow in zip(cases, formatted, wrapped):
        case.update(formatted=once, wrapped=narrow)
    if engine not in RENDERERS:
        return

    texts = list(dict.fromkeys(pages + formatted + wrapped))
    shown = dict(zip(texts, map(as_seen, RENDERERS[engine](texts))))
    for case in cases:
        case["shown"] = shown[case["page"]]
        for key in ("formatted", "wrapped"):
            if shown[case[key]] != case["shown"]:
                yield f"{case['page']!r} is {key} as {case[key]!r}\n  was {case['shown']}\n  is  {shown[case[key]]}"


def record_built(tool, engine, cases):
    written = convert([*tool, "from-json", "--flavor", engine], [tree_of(case) for case in cases], ".json")
    for case, markdown in zip(cases, written):
        case["written"] = markdown
    if engine not in RENDERERS or not cases:
        return

    for case, page in zip(cases, RENDERERS[engine](written)):
        case["shown"] = as_seen(page)
        meant = case["text"] if "text" in case else f"Run {case['code']} {case['code']}"
        if words_of(page) != meant.split():
            yield f"{meant!r} is written as {case['written']!r}\n  and shown as {case['shown']}"


def main(command, *engines):
    tool = shlex.split(command)
    has_failed = False
    for path in [PAGES / f"{engine}.json" for engine in engines] or sorted(PAGES.glob("*.json")):
        cases = json.loads(path.read_text("utf-8"))
        faults = [
            *record_pages(tool, path.stem, [case for case in cases if "page" in case]),
            *record_built(tool, path.stem, [case for case in cases if "page" not in case]),
        ]
        print(*faults, f"{path.stem}: {len(cases)} cases, {len(faults)} faults", sep="\n", flush=True)
        has_failed |= bool(faults)
        if not faults:
            path.write_text(json.dumps(cases, indent=2, ensure_ascii=False) + "\n", "utf-8")
    return has_failed


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 1 else __doc__)
