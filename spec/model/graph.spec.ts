import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DataKey, findCycle, findPath, Graph, GraphError, visit } from '../../src/index.js';

const names = (elements) => [...elements].map((element) => element.name);
const pairs = (edges) => [...edges].map(({ from, to }) => `${from.name}>${to.name}`);

/** 'abc d' is the path a -> b -> c and the node d. */
function graphOf(paths, options = {}) {
  const graph = new Graph(options);
  for (const path of paths.split(' ')) graph.addPath([...path]);
  return graph;
}

describe('adding and finding', () => {
  it('takes names that differ in normalisation as one, and reserved ones as ordinary', () => {
    const graph = new Graph();
    expect(graph.addNode('e\u0301')).toBe(graph.addNode('\u00e9'));
    expect(graph.node('constructor')).toBeUndefined();
    expect(graph.addNode('__proto__')).toBe(graph.node('__proto__'));
  });

  it('keeps parallel edges, unless the graph is strict or the key is the same', () => {
    expect(pairs(graphOf('ab ab ba').edges)).toEqual(['a>b', 'a>b', 'b>a']);
    expect(pairs(graphOf('ab ab ba', { strict: true }).edges)).toEqual(['a>b', 'b>a']);
    expect(pairs(graphOf('ab ab ba', { strict: true, directed: false }).edges)).toEqual(['a>b']);
    const graph = new Graph();
    expect(graph.addEdge('a', 'b', { key: 'k' })).toBe(graph.addEdge('a', 'b', { key: 'k' }));
    expect(graph.addEdge('a', 'b', { key: 'other' })).not.toBe(graph.edge('a', 'b', 'k'));
  });

  it('tells neighbours, roots and whether it is simple', () => {
    const graph = graphOf('ab ab ac d');
    expect(names(graph.node('a').successors)).toEqual(['b', 'c']);
    expect(names(graph.node('b').predecessors)).toEqual(['a']);
    expect(names(graph.roots)).toEqual(['a', 'd']);
    expect([graph.isSimple, graphOf('aba').isSimple, graphOf('aba', { directed: false }).isSimple]).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('refuses the nodes of another graph, and deleted ones', () => {
    const graph = graphOf('a');
    const deleted = graph.node('a');
    graph.deleteNode(deleted);
    expect(() => graph.addEdge('x', new Graph().addNode('y'))).toThrow(GraphError);
    expect(() => graph.addEdge('x', deleted)).toThrow(GraphError);
    expect(() => graph.addGroup('g').include(deleted)).toThrow(GraphError);
  });

  it('refuses a name that is no string', () => {
    expect(() => new Graph().addNode(1)).toThrow(TypeError);
    expect(() => new Graph().addEdge('a', undefined)).toThrow(TypeError);
  });

  it('gives defaults only to what is made later in their scope', () => {
    const graph = new Graph();
    const early = graph.addNode('early');
    graph.setDefaults('node', { fill: 'red', shape: 'circle' });
    const inner = graph.addSubgraph('inner', graph.addGroup('outer').setDefaults('node', { fill: 'blue' }));
    inner.addEdge('early', 'late');
    expect(early.attributes.size).toBe(0);
    expect(Object.fromEntries(graph.node('late').attributes)).toEqual({ fill: 'blue', shape: 'circle' });
    expect(graph.addNode('outside').get('fill')).toBe('red');
  });

  it('turns the direction of a record at each level', () => {
    expect(new Graph().addNode('r').setRecord(['a', ['b', { label: 'c', port: 'p' }]]).fields).toEqual({
      rows: [[{ label: 'a' }, { rows: [[{ label: 'b' }], [{ label: 'c', port: 'p' }]] }]],
    });
  });
});

describe('editing', () => {
  it('renames a node together with the hints that name it', () => {
    const graph = graphOf('ab').set({ root: 'a' });
    graph.node('b').set({ origin: 'a', offset: '2,0' });
    graph.rename(graph.node('a'), 'z');
    expect([graph.node('a'), graph.get('root'), graph.node('b').get('origin')]).toEqual([undefined, 'z', 'z']);
    expect(() => graph.rename(graph.node('b'), 'z')).toThrow(/already a node `z`/);
    graph.deleteNode(graph.node('z'));
    expect(graph.node('b').attributes.size).toBe(0);
  });

  it('flips an edge, leaving ports and sides with their nodes', () => {
    const graph = new Graph();
    const edge = graph.flip(graph.addEdge('a', 'b', { fromPort: 'p' }).set({ start: 'south' }));
    expect([pairs([edge]), edge.fromPort, edge.toPort]).toEqual([['b>a'], undefined, 'p']);
    expect([...edge.attributes]).toEqual([['end', 'south']]);
    const strict = graphOf('aba', { strict: true });
    expect(strict.flip(strict.edge('a', 'b'))).toBe(strict.edge('b', 'a'));
    expect(strict.edges.size).toBe(1);
  });

  it('merges nodes', () => {
    const graph = graphOf('abc db bb');
    graph.merge(graph.node('a'), graph.node('b'), { joinLabels: ' & ' });
    expect(pairs(graph.edges)).toEqual(['a>c', 'd>a', 'a>a']);
    expect(graph.node('a').get('label')).toBe('a & b');
  });

  it('moves what a deleted group held up a level', () => {
    const graph = new Graph();
    const outer = graph.addGroup('outer');
    const middle = graph.addGroup('middle', outer);
    const inner = graph.addGroup('inner', middle);
    const node = middle.addNode('n');
    graph.addEdge('x', middle);
    graph.deleteSubgraph(middle);
    expect([inner.parent, node.group, graph.group('middle'), graph.edges.size]).toEqual([outer, outer, undefined, 0]);
  });

  it('leaves a shared node with the former parent when a subgraph moves out', () => {
    const graph = new Graph();
    const parent = graph.addSubgraph('parent');
    const [moving, staying] = [graph.addSubgraph('moving', parent), graph.addSubgraph('staying', parent)];
    moving.addEdge('shared', 'own');
    staying.addNode('shared');
    moving.moveTo(undefined);
    expect(names(parent.nodes)).toEqual(['shared']);
    expect(graph.subgraph('moving')).toBe(moving);
    expect(() => parent.moveTo(staying)).toThrow(/inside itself/);
  });

  it('tells listeners of changes until they leave', () => {
    const graph = new Graph();
    const heard = [];
    const leave = graph.onChange(({ type, element, attribute }) => heard.push(`${type} ${attribute ?? element.kind}`));
    graph.deleteNode(graph.addEdge('a', 'a').set({ label: 'x' }).from);
    leave();
    graph.addNode('b');
    expect(heard).toEqual(['add node', 'add edge', 'update label', 'delete edge', 'delete node']);
  });

  it('keeps every index true to the edge list through any run of edits', () => {
    // Few nodes and many steps make hubs, which are looked up through tables of their own.
    const name = fc.constantFrom('a', 'b', 'c');
    const action = fc.constantFrom(
      ...Array(30).fill('add'),
      'keyed',
      'keyed',
      'flip',
      'flip',
      'unlink',
      'join',
      'leave',
      'delete',
      'merge',
    );
    const steps = fc.array(fc.tuple(action, name, name), { minLength: 60, maxLength: 150 });
    const holds = (steps, directed, strict) => {
      const graph = new Graph({ directed, strict });
      for (const [action, from, to] of steps) {
        const found = graph.edge(from, to);
        if (action === 'add') graph.addEdge(from, to);
        if (action === 'keyed')
          expect(graph.addEdge(from, to, { key: 'k' })).toBe(graph.edge(from, to, strict ? undefined : 'k'));
        if (action === 'flip' && found) graph.flip(found);
        if (action === 'unlink' && found) graph.deleteEdge(found);
        if (action === 'join') graph.addGroup(to).addEdge(from, to);
        if (action === 'leave') graph.addGroup(to).exclude(graph.addNode(from));
        if (action === 'delete') graph.deleteNode(graph.addNode(from));
        if (action === 'merge') graph.merge(graph.addNode(from), graph.addNode(to));
      }
      const serials = (edges) => [...edges].map((edge) => edge.serial).sort();
      const where = (test) => serials([...graph.edges].filter(test));
      for (const node of graph.nodes) {
        expect(serials(node.outgoing)).toEqual(where((edge) => edge.from === node));
        expect(serials(node.incoming)).toEqual(where((edge) => edge.to === node));
        expect(node.group?.nodes.has(node) ?? graph.groups.every((group) => !group.nodes.has(node))).toBe(true);
        for (const other of graph.nodes) {
          const joins = ({ from, to }) =>
            (from === node && to === other) || (!directed && from === other && to === node);
          expect(serials(graph.edgesBetween(node, other))).toEqual(where(joins));
          if (strict) expect(where(joins).length).toBeLessThan(2);
        }
      }
      for (const group of graph.groups)
        expect(
          [...group.nodes, ...group.edges].every((member) => graph.nodes.has(member) || graph.edges.has(member)),
        ).toBe(true);
    };
    fc.assert(fc.property(steps, fc.boolean(), fc.boolean(), holds), { seed: 1, numRuns: 150 });
  });
});

describe('copying', () => {
  it('makes an independent graph that shares attached data', () => {
    const weight = new DataKey();
    const graph = new Graph({ name: 'g', strict: true }).setClass('node.city', { fill: 'red' });
    graph.addGroup('inner', graph.addGroup('outer')).addEdge('a', 'b', { fromPort: 'p' }).setData(weight, 3);
    graph.node('a').setRecord([{ label: 'x', port: 'p' }]);
    const copy = graph.copy();
    graph.node('a').fields.rows[0][0].label = 'changed';
    graph.setClass('node.city', { fill: 'blue' }).deleteNode(graph.node('b'));
    expect([copy.name, copy.isStrict, copy.getClass('node.city').get('fill')]).toEqual(['g', true, 'red']);
    expect([copy.edge('a', 'b').fromPort, copy.edge('a', 'b').getData(weight)]).toEqual(['p', 3]);
    expect(copy.node('a').fields.rows[0][0].label).toBe('x');
    expect(copy.node('b').group.parent).toBe(copy.group('outer'));
  });

  it('copies a part in creation order, with its groups and without hints that point outside', () => {
    const graph = graphOf('abcd');
    graph.addGroup('kept').addNode('c').set({ origin: 'a', offset: '1,1' });
    graph.addGroup('left out').addNode('a');
    const part = graph.copy({ nodes: [graph.node('c'), graph.node('b')] });
    expect([names(part.nodes), pairs(part.edges), names(part.groups)]).toEqual([['b', 'c'], ['b>c'], ['kept']]);
    expect(part.node('c').attributes.size).toBe(0);
  });

  it('adds a graph, joining named nodes but no anonymous ones', () => {
    const [graph, other] = [graphOf('ab'), graphOf('bc')];
    graph.addNode();
    other.addNode('#0');
    other.addNode();
    graph.addGraph(other);
    expect(pairs(graph.edges)).toEqual(['a>b', 'b>c']);
    expect([...graph.nodes].filter((node) => node.isAnonymous)).toHaveLength(2);
    expect(graph.node('#0').isAnonymous).toBe(false);
  });
});

describe('walking', () => {
  it('finds a shortest path', () => {
    const graph = graphOf('abcd ac');
    expect(pairs(findPath(graph.node('a'), graph.node('d')))).toEqual(['a>c', 'c>d']);
    expect(findPath(graph.node('d'), graph.node('a'))).toBeUndefined();
  });

  it.each([
    ['abcd ac', true, undefined],
    ['abcdb', true, ['b>c', 'c>d', 'd>b']],
    ['abb', true, ['b>b']],
    ['ab cb', false, undefined],
    ['ab ab', false, ['a>b', 'a>b']],
    ['abc ac', false, ['a>b', 'b>c', 'a>c']],
  ])('finds the cycle of %s (directed: %s)', (paths, directed, cycle) => {
    const found = findCycle(graphOf(paths, { directed }));
    expect(found && pairs(found)).toEqual(cycle);
  });

  it.each([
    ['creation', 'a ab ac b bd d c e'],
    ['depth-first', 'a ab b bd d ac c e'],
    ['breadth-first', 'a ab b ac c bd d e'],
  ])('visits in %s order', (order, course) => {
    const seen = [];
    const visitor = {
      order,
      node: ({ name }) => seen.push(name),
      edge: ({ from, to }) => seen.push(from.name + to.name),
    };
    visit(graphOf('abd ac e'), visitor);
    expect(seen.join(' ')).toBe(course);
  });

  it('passes over what the visitor has deleted', () => {
    const graph = graphOf('abc');
    const seen = [];
    visit(graph, {
      node: (node) => node.name === 'b' && graph.deleteNode(node),
      edge: (edge) => seen.push(...pairs([edge])),
    });
    expect(seen).toEqual(['a>b']);
  });

  it('takes a long chain without recursion', () => {
    const graph = new Graph();
    graph.addPath([...Array.from({ length: 30_000 }, (_, at) => `n${at}`), 'n0']);
    let count = 0;
    visit(graph.copy(), { order: 'depth-first', node: () => count++ });
    expect([count, findCycle(graph).length]).toEqual([30_000, 30_000]);
  });
});
