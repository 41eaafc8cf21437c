// Starts the slowest files first, so that no core idles at the end. On a clean clone Jest knows only their sizes.
import Sequencer from '@jest/test-sequencer';

const SLOWEST =
  /(tuned.[\w-]+|paper.board|board.artwork|optimise.(choose|verdict|way-out|alternatives)|interop.(kicad|manual|workbench|package))\.test\.ts$/;

export default class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => SLOWEST.test(b.path) - SLOWEST.test(a.path));
  }
}
