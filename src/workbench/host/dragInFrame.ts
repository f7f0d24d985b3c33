/** A page gets no drag events over a frame. This one rises from the iframe when files are dragged into it. */
export const DRAG_IN_FRAME = 'km:drag-in-frame';
