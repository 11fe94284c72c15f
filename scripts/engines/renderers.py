"""For each engine, a function from a list of pages to what the engine makes of each.

    apt-get install doxygen hugo pandoc python3-myst-parser python3-pymdownx ruby-kramdown-parser-gfm ruby-liquid
    dotnet tool install --global docfx
    npm install --prefix scripts/engines

Obsidian has no renderer that runs on its own, so only our output is recorded for it.
"""
import json
import pathlib
import re
import subprocess
import tempfile

HERE = pathlib.Path(__file__).resolve().parent


def run(*command, text="", folder=None):
    result = subprocess.run(command, input=text, cwd=folder, text=True, capture_output=True)
    if result.returncode != 0:
        raise SystemExit(f"{command[0]} failed:\n{result.stdout}{result.stderr}")
    return result.stdout


def build(files, command, results):
    """Runs a command in a new folder with these files, and reads the files that it makes there."""
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        for path, text in files.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_text(text, "utf-8")
        run(*command, folder=folder)
        return [(folder / path).read_text("utf-8") for path in results]


def docfx(pages):
    files = {f"{index}.md": page for index, page in enumerate(pages)}
    settings = {"content": [{"files": ["*.md"]}], "output": "site", "template": ["bare"], "disableGitFeatures": True}
    files["docfx.json"] = json.dumps({"build": settings})
    files["bare/conceptual.html.primary.tmpl"] = "{{{rawTitle}}}{{{conceptual}}}"
    built = build(files, ["docfx", "build"], [f"site/{index}.html" for index in range(len(pages))])
    return [re.sub(r' source(file|startlinenumber)="[^"]*"', "", page, flags=re.I) for page in built]


def doxygen(pages):
    files = {f"p{index}.md": f"Title {{#p{index}}}\n=====\n\n{page}" for index, page in enumerate(pages)}
    files["Doxyfile"] = "GENERATE_XML=YES\nGENERATE_HTML=NO\nGENERATE_LATEX=NO\n"
    built = build(files, ["doxygen"], [f"xml/p{index}.xml" for index in range(len(pages))])
    bodies = [re.search(r"<detaileddescription>(.*)</detaileddescription>", page, re.S)[1] for page in built]
    return [re.sub(r'id="[^"]*"', "", body).replace("<sp/>", " ") for body in bodies]


def hugo(pages):
    files = {f"content/p{index}.md": page for index, page in enumerate(pages)}
    files["hugo.toml"] = "buildDrafts = true\n[markup.goldmark.renderer]\nunsafe = true\n"
    files["layouts/_default/single.html"] = "{{ with .Params.title }}<title>{{ . }}</title>{{ end }}{{ .Content }}"
    files["layouts/shortcodes/box.html"] = "<pre>{{ .Inner }}</pre>"
    return build(files, ["hugo"], [f"public/p{index}/index.html" for index in range(len(pages))])


def jekyll(pages):
    program = """
        shown = JSON.parse(STDIN.read).map do |page|
          Kramdown::Document.new(Liquid::Template.parse(page).render, input: "GFM", hard_wrap: false).to_html
        end
        puts JSON.generate(shown)"""
    libraries = [f"-r{name}" for name in ("json", "liquid", "kramdown", "kramdown-parser-gfm")]
    return json.loads(run("ruby", "-W0", *libraries, "-e", program, text=json.dumps(pages)))


def mkdocs(pages):
    import markdown

    own = ["extra", "admonition", "meta", "toc"]
    added = [f"pymdownx.{name}" for name in "caret details keys mark snippets superfences tabbed tilde".split()]
    return [markdown.markdown(page, extensions=own + added) for page in pages]


def myst(pages):
    from docutils.core import publish_doctree
    from myst_parser.docutils_ import Parser

    extensions = ["colon_fence", "deflist", "dollarmath", "fieldlist"]
    settings = {"myst_enable_extensions": extensions, "report_level": 5, "doctitle_xform": False}
    trees = [str(publish_doctree(page, parser=Parser(), settings_overrides=settings)) for page in pages]
    return [re.sub(r' (bullet|line|source)="[^"]*"', "", tree) for tree in trees]


def pandoc(pages):
    with tempfile.NamedTemporaryFile("w", suffix=".html") as template:
        template.write('$if(title)$<title>$title$ $author$</title>$endif$$body$')
        template.flush()
        command = ["pandoc", "--mathjax", "--no-highlight", "--wrap=none", "--template", template.name]
        return [run(*command, text=page) for page in pages]


def in_node(name):
    return lambda pages: json.loads(run("node", HERE / "renderers.mjs", name, text=json.dumps(pages)))


RENDERERS = {renderer.__name__: renderer for renderer in (docfx, doxygen, hugo, jekyll, mkdocs, myst, pandoc)}
RENDERERS.update(docusaurus=in_node("mdx"), mdx=in_node("mdx"), slides=in_node("marp"), vitepress=in_node("vue"))
