/** Half a desktop column, and still legible when scaled to a phone. */
export const PLOT_WIDTH = 440;
export const PLOT_HEIGHT = 280;

/** Round a plot's frame. */
export const PLOT_MARGINS = { marginLeft: 62, marginRight: 16, marginTop: 10, marginBottom: 40 };
