// Whatever is listed here is a promise to users: add to it with care, and take nothing away.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as library from '../../src/index.js';

it('exports these values', () => {
  expect(Object.keys(library).sort()).toMatchInlineSnapshot(`
    [
      "DEFAULT_LIMITS",
      "DataKey",
      "Graph",
      "GraphError",
      "LAYOUT_CHOICES",
      "TERMINAL_CHOICES",
      "acyclic",
      "applyStyleRules",
      "ccomps",
      "checkDotNames",
      "colorNames",
      "colorToHex",
      "defaultAttribute",
      "escapeLabel",
      "fillTemplate",
      "findCycle",
      "findMatches",
      "findPath",
      "formatDiagnostic",
      "formats",
      "identify",
      "labelNodes",
      "layout",
      "pack",
      "parse",
      "parseAll",
      "parseStyleRules",
      "prune",
      "render",
      "renderHtmlFragment",
      "select",
      "setDotAttributes",
      "tred",
      "unflatten",
      "visit",
    ]
  `);
});

it('exports these types', () => {
  const lists = [...readFileSync('src/index.ts', 'utf8').matchAll(/^export (type )?\{([^}]*)\}/gm)];
  const types = lists.flatMap(([, allAreTypes, list]) => list.match(allAreTypes ? /\w+/g : /(?<=\btype )\w+/g) ?? []);
  expect(types.sort()).toMatchInlineSnapshot(`
    [
      "AcyclicOptions",
      "AttributeValues",
      "CcompsOptions",
      "Change",
      "Diagnostic",
      "DotAttributeValues",
      "Edge",
      "EdgeLabel",
      "EdgeOptions",
      "EdgePath",
      "Element",
      "Endpoint",
      "Field",
      "FieldBox",
      "Format",
      "GraphOptions",
      "GraphPart",
      "GroupBox",
      "HtmlFragment",
      "Input",
      "LabelNodesOptions",
      "Layout",
      "LayoutOptions",
      "Limits",
      "MatchOptions",
      "Node",
      "NodeBox",
      "PackOptions",
      "Page",
      "ParseOptions",
      "Place",
      "Point",
      "PruneOptions",
      "RecordCells",
      "Rect",
      "RenderOptions",
      "Score",
      "SelectOptions",
      "Source",
      "StyleRule",
      "StyleRuleOptions",
      "Subgraph",
      "TextBlock",
      "TredOptions",
      "UnflattenOptions",
      "Visitor",
    ]
  `);
});
