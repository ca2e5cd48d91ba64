export { withPaperNames } from './definer-names.ts';
export { type Drawing, type DrawingOptions, type DrawnNode, drawingOf } from './drawing.ts';
export { toForest } from './forest.ts';
export { toGraphviz } from './graphviz.ts';
export { writeUnicode } from './label.ts';
export { type Layout, layOut, type PlacedNode } from './layout.ts';
export { legendOf } from './legend.ts';
export { toOutline } from './outline.ts';
export { toSvg } from './svg.ts';
