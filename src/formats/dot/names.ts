import type { ElementKind } from '../../model/element.js';

// Graphviz's attribute names by what uses them, after https://graphviz.org/doc/info/attrs.html.
const EVERYWHERE = `class colorscheme comment fontcolor fontname fontsize href id label nojustify showboxes style target
  tooltip URL _draw_ _ldraw_`;
const PAINTED = 'color fillcolor layer penwidth';
const BOXED = 'area gradientangle labelloc margin peripheries sortv';
const NODE = `distortion fixedsize group height image imagepos imagescale ordering orientation pin pos rects regular root
  samplepoints shape shapefile sides skew vertices width xlabel xlp z`;
const EDGE = `arrowhead arrowsize arrowtail constraint decorate dir edgehref edgetarget edgetooltip edgeURL head_lp
  headclip headhref headlabel headport headtarget headtooltip headURL key labelangle labeldistance labelfloat
  labelfontcolor labelfontname labelfontsize labelhref labeltarget labeltooltip labelURL len lhead lp ltail minlen pos
  radius samehead sametail tail_lp tailclip tailhref taillabel tailport tailtarget tailtooltip tailURL weight xlabel xlp
  _hdraw_ _tdraw_ _hldraw_ _tldraw_`;
const SUBGRAPH = 'bb bgcolor cluster K labeljust lheight lp lwidth ordering pencolor rank';
const GRAPH = `_background beautify center charset clusterrank compound concentrate Damping defaultdist dim dimen
  diredgeconstraints dpi epsilon esep fontnames fontpath forcelabels imagepath inputscale label_scheme landscape
  layerlistsep layers layerselect layersep layout levels levelsgap linelength maxiter mclimit mindist mode model mosek
  newrank nodesep normalize notranslate nslimit nslimit1 oneblock orientation outputorder overlap overlap_scaling
  overlap_shrink pack packmode pad page pagedir quadtree quantum rankdir ranksep ratio remincross repulsiveforce
  resolution root rotate rotation scale searchsize sep size smoothing splines start stylesheet TBbalance truecolor
  viewport voro_margin xdotversion`;

const NAMES: Readonly<Record<ElementKind, readonly string[]>> = {
  node: [EVERYWHERE, PAINTED, BOXED, NODE],
  edge: [EVERYWHERE, PAINTED, EDGE],
  group: [EVERYWHERE, PAINTED, BOXED, SUBGRAPH],
  subgraph: [EVERYWHERE, PAINTED, BOXED, SUBGRAPH],
  // Clusters inherit what the graph sets.
  graph: [EVERYWHERE, PAINTED, BOXED, SUBGRAPH, GRAPH],
};

/** The attributes that Graphviz uses on a kind of element. */
export function dotNames(kind: ElementKind): string[] {
  return Object.hasOwn(NAMES, kind) ? NAMES[kind].join(' ').split(/\s+/) : [];
}
