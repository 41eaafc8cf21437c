"""Plots a KiCad board's top copper and drills with KiCad's default settings: BOARD FOLDER."""
import sys

import pcbnew

board, folder = pcbnew.LoadBoard(sys.argv[1]), sys.argv[2]
plot = pcbnew.PLOT_CONTROLLER(board)
plot.GetPlotOptions().SetOutputDirectory(folder)
plot.GetPlotOptions().SetUseAuxOrigin(True)
plot.GetPlotOptions().SetUseGerberX2format(True)
plot.SetLayer(pcbnew.F_Cu)
plot.OpenPlotfile("top", pcbnew.PLOT_FORMAT_GERBER, "")
plot.PlotLayer()
plot.ClosePlot()
drill = pcbnew.EXCELLON_WRITER(board)
drill.SetOptions(False, False, board.GetDesignSettings().GetAuxOrigin(), True)
drill.SetFormat(False)
drill.CreateDrillandMapFilesSet(folder, True, False)
