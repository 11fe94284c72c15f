// Seeded random Markdown: lines of container prefixes, an optional block start and inline pieces.
const prefixes = ['> ', '>', '- ', '* ', '+ ', '1. ', '2) ', '-', '-   ', '-\t', '>\t', ' ', '  ', '  ', '   ', '    ', '\t', '10. ']
const blocks = [
  '# ', '## ', '####### ', '```', '````', '~~~', '``` a&amp;\\* b', '---', '***', '_ _ _', '===', '-', '[r]: /u', '[R]:', '[s]: <a b> "t', '"t"',
  '<div>', '</div>', '<pre>', '</pre>', '<!--', '<?', '<!A', '<![CDATA[', '<x y="z">', '</x>', '<script>',
]
const inlines = [
  'a', 'a', 'b c', 'é', '“', '\u00a0', '1', ' ', ' ', ' ', '  ', '\t', '.', '!', '"', "'", '(', ')', '#', ':', '=', '-',
  '*', '*', '**', '***', '_', '_', '__', '`', '`', '``', '\\', '\\*', '\\[', '\\\\', '&amp;', '&#35;', '&#x0;', '&no;', '&',
  '[', '[', ']', ']', '![', '](u)', '](', '](<u v>)', '](u "t")', "](u 't", '[r]', '[s]', '[]', '[ß]', '[SS]: /s',
  '<', '>', '<b>', '</b>', '<b c=', '/>', '<!--', '-->', '?>', ']]>', '<ab:c>', '<a@b.c>',
]
const gfmBlocks = ['a|b', '|a|b|', '-|-', '|-|:-:|', '|-|', ':-', '|', 'a|b\n-|-', '|a|\n|-|\n', '[ ] ', '[x] ', '- [ ] ']
const gfmInlines = [
  '~', '~~', '~~', '~~~', '|', '|', '\\|', 'www.', 'www.a.b', 'http://', 'http://a.b', 'HTTPS://a.b/', 'a@b.c', '@', 'a.b', '/', '?', ',', ';', '+',
  'mailto:', 'xmpp:', '<title>', '<xmp ',
]

export function* inputs(seed, count, flavor) {
  let state = seed >>> 0 || 1
  const below = (limit) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) % limit
  }
  const some = (pieces, count) => Array.from({ length: count }, () => pieces[below(pieces.length)]).join('')
  const starts = flavor === 'gfm' ? [...blocks, ...gfmBlocks, ...gfmBlocks] : blocks
  const spans = flavor === 'gfm' ? [...inlines, ...gfmInlines, ...gfmInlines] : inlines

  for (let index = 0; index < count; index++) {
    // Each input leans towards blocks or towards inlines, since an even mix exercises neither deeply.
    const [mostLines, mostPrefixes, mostSpans] = below(2) ? [9, 4, 3] : [3, 2, 16]
    const ending = below(10) ? '\n' : ['\r\n', '\r'][below(2)]
    const line = () => some(prefixes, below(mostPrefixes)) + some(starts, below(3) ? 0 : 1) + some(spans, below(mostSpans))
    const lines = Array.from({ length: 1 + below(mostLines) }, () => (below(6) ? line() : ''))
    yield lines.join(ending) + ending + (below(3) ? '' : `${ending}[r]: /u${ending}`)
  }
}
