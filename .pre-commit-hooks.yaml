# markwright processes files in parallel itself, so pre-commit starts it once.
- id: markwright-fmt
  name: markwright fmt
  description: Restyle Markdown without changing its meaning.
  entry: markwright fmt
  language: dotnet
  types: [markdown]
  require_serial: true
- id: markwright-toc
  name: markwright toc
  description: Refresh the table of contents between <!-- toc --> and <!-- /toc -->.
  entry: markwright toc
  language: dotnet
  types: [markdown]
  require_serial: true
