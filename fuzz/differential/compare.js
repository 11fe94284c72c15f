// Renders generated inputs here and in two other parsers. Where those two agree, Markwright must too.
import { execFileSync, spawn } from 'node:child_process'
import readline from 'node:readline'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import * as commonmark from 'commonmark'
import { micromark } from 'micromark'
import { gfm, gfmHtml } from 'micromark-extension-gfm'
import { inputs } from './inputs.js'

const { values: options } = parseArgs({
  options: {
    flavor: { type: 'string', default: 'commonmark' },
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '50000' },
    harness: { type: 'string', default: fileURLToPath(new URL('../../artifacts/fuzz/plain/Markwright.Fuzz.dll', import.meta.url)) },
  },
})
const isGfm = options.flavor === 'gfm'

const harness = spawn('dotnet', [options.harness, 'serve', options.flavor], { stdio: ['pipe', 'pipe', 'inherit'] })
const replies = readline.createInterface({ input: harness.stdout })[Symbol.asyncIterator]()
async function markwright(input) {
  harness.stdin.write(`${JSON.stringify(input)}\n`)
  const { value, done } = await replies.next()
  if (done) throw new Error(`The harness stopped on ${JSON.stringify(input)}`)
  return JSON.parse(value)
}

const extensions = isGfm ? ['table', 'strikethrough', 'tasklist', 'autolink', 'tagfilter'].flatMap((name) => ['-e', name]) : []
const cmark = (input) => execFileSync('cmark-gfm', ['--unsafe', ...extensions], { input, encoding: 'utf8' })
const micromarkOptions = { allowDangerousHtml: true, allowDangerousProtocol: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] }
const javascript = isGfm
  ? (input) => micromark(input, micromarkOptions)
  : (input) => new commonmark.HtmlRenderer().render(new commonmark.Parser().parse(input))

/** Leaves out what the renderers spell differently: line endings around blocks, quoting in URLs, and a task's box. */
const comparable = (html) =>
  html
    .replace(/\r\n?/g, '\n')
    .replace(/\n*(<\/?(?:p|h\d|[uo]l|li|blockquote|pre|hr|table|thead|tbody|tr|th|td)\b[^<>]*>)\n*/g, '$1')
    .replace(/<input [^>]*>/g, (tag) => (tag.includes('checked') ? '<done>' : '<todo>'))
    .replace(/(<done>|<todo>) <p>/g, '<p>$1 ')
    .replace(/&#x27;|%27/g, "'")
    .replace(/%25/g, '%')
    .trim()

/** The HTML that the judges agree on, if Markwright's differs. cmark-gfm costs a process, so it is asked last. */
async function disagreement(input) {
  const actual = comparable(await markwright(input))
  const expected = comparable(javascript(input))
  return actual !== expected && comparable(cmark(input)) === expected ? { expected, actual } : null
}

async function shrink(input) {
  for (const size of [16, 8, 4, 3, 2, 1, 2, 1]) {
    for (let start = 0; start + size < input.length; ) {
      const shorter = input.slice(0, start) + input.slice(start + size)
      if (await disagreement(shorter)) input = shorter
      else start += size > 4 ? size : 1
    }
  }
  return input
}

/** Differences that docs/syntax.md lists. In each, micromark agrees with cmark-gfm only by a quirk of its own. */
const listed = [
  /[>.)*+-][ \t]*(?:[*+-]|\d+[.)])[ \t]+\[[ x]\][ \t]/, // A task that shares its line with another marker.
  /[`<][^]*[\r\n][ \t]+[^]*[`>]/, // The indentation of a lazy line inside code or a tag.
  /<[!?][^]*<(?:xmp|title|script)/, // A filtered tag inside a comment.
  /www\.\S*@/,
]

const shown = new Set()
let [failed, excused] = [0, 0]
for (const input of inputs(Number(options.seed), Number(options.count), options.flavor)) {
  if (!(await disagreement(input))) continue
  const smallest = await shrink(input)
  if (isGfm && listed.some((pattern) => pattern.test(smallest))) {
    excused++
    continue
  }
  failed++
  if (shown.has(smallest)) continue
  shown.add(smallest)
  const { expected, actual } = await disagreement(smallest)
  console.log(`${JSON.stringify(smallest)}\n  expected ${JSON.stringify(expected)}\n  but got  ${JSON.stringify(actual)}`)
}
harness.stdin.end()
console.log(`${options.flavor}: ${failed} of ${options.count} inputs differ${excused ? `, besides ${excused} in listed ways` : ''}`)
process.exitCode = failed ? 1 : 0
