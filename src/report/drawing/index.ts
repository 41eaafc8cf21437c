export { etchPage } from './etch-page.js';
export { fabDrawing } from './fab-drawing.js';
