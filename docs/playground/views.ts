/** The tabs. `as` is the library's name for the format, and what a shared link stores. */
export const VIEWS = [
  { as: 'svg', title: 'SVG', file: 'graph.svg', isPicture: true },
  { as: 'boxart', title: 'Box art', file: 'graph.txt', isPicture: true },
  { as: 'ascii', title: 'ASCII', file: 'graph.txt', isPicture: true },
  { as: 'html', title: 'HTML', file: 'graph.html', isPicture: true },
  { as: 'txt', title: 'Graph::Easy', file: 'graph.easy', isPicture: false },
  { as: 'dot', title: 'DOT', file: 'graph.dot', isPicture: false },
  { as: 'mermaid', title: 'Mermaid', file: 'graph.mmd', isPicture: false },
  { as: 'graphml', title: 'GraphML', file: 'graph.graphml', isPicture: false },
  { as: 'json', title: 'JSON', file: 'graph.json', isPicture: false },
] as const;

export type View = (typeof VIEWS)[number];
