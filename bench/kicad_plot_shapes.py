"""Plots the top copper of each shape of a footprint by itself: LIBRARY NAME FOLDER. Prints the plots' paths, as JSON."""
import json
import sys

import pcbnew

library, name, folder = sys.argv[1:]
footprint = pcbnew.FootprintLoad(library, name)
paths = []
for index, shape in enumerate(footprint.GraphicalItems()):
    board = pcbnew.BOARD()
    board.SetFileName(f"{folder}/shape.kicad_pcb")
    alone = pcbnew.FOOTPRINT(board)
    alone.Add(shape.Duplicate())
    board.Add(alone)
    plotter = pcbnew.PLOT_CONTROLLER(board)
    plotter.GetPlotOptions().SetOutputDirectory(folder)
    plotter.SetLayer(pcbnew.F_Cu)
    plotter.OpenPlotfile(str(index), pcbnew.PLOT_FORMAT_GERBER, "")
    plotter.PlotLayer()
    paths.append(plotter.GetPlotFileName())
    plotter.ClosePlot()
print(json.dumps(paths))
