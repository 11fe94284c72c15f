// The engines of renderers.py that run in Node. It reads a JSON array of pages, and prints one of their HTML.
import { readFileSync } from 'node:fs'
import { Marpit } from '@marp-team/marpit'
import { evaluate } from '@mdx-js/mdx'
import matter from 'gray-matter'
import markdownIt from 'markdown-it'
import attributes from 'markdown-it-attrs'
import container from 'markdown-it-container'
import footnotes from 'markdown-it-footnote'
import { createElement } from 'preact'
import { render } from 'preact-render-to-string'
import * as runtime from 'preact/jsx-runtime'
import gfm from 'remark-gfm'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'

function split(page) {
  const { data, content } = matter(page)
  return [data.title ? `<title>${data.title}</title>` : '', content]
}

const renderers = {
  marp: (page) => new Marpit({ markdown: { breaks: true } }).render(page).html,

  async mdx(page) {
    const [title, body] = split(page)
    const { default: content } = await evaluate(body, { ...runtime, remarkPlugins: [gfm] })
    return title + render(createElement(content))
  },

  // As in VitePress, the HTML is a template of Vue's, which skips only fenced code.
  async vue(page) {
    const [title, body] = split(page)
    const parser = markdownIt({ html: true, linkify: true }).use(attributes).use(footnotes).use(container, 'tip')
    const fence = parser.renderer.rules.fence
    parser.renderer.rules.fence = (...all) => fence(...all).replace('<pre', '<pre v-pre')
    return title + (await renderToString(createSSRApp({ template: `<main>${parser.render(body)}</main>` })))
  },
}

const pages = JSON.parse(readFileSync(0, 'utf8'))
console.log(JSON.stringify(await Promise.all(pages.map(renderers[process.argv[2]]))))
