"""Has pcbnew check a KiCad folder: `kicad_board.py FOLDER STEM JOB...`. Prints JSON.

The job `board` is the project's own board. The others are host boards: `host`, `starter`, and those of kicad_host.FAULTS.
"""
import json
import sys

import pcbnew
from kicad_host import host_board, turn_back
from kicad_versions import MAJOR, NO_DRILL_MARKS, drc, unconnected

folder, stem, *jobs = sys.argv[1:]


def plot(board):
    plotter = pcbnew.PLOT_CONTROLLER(board)
    options = plotter.GetPlotOptions()
    options.SetOutputDirectory(folder)
    options.SetUseAuxOrigin(True)
    options.SetPlotFrameRef(False)
    options.SetDisableGerberMacros(True)
    options.SetDrillMarksType(NO_DRILL_MARKS)
    paths = {}
    for name in ["F.Cu", "B.Cu", "F.Mask", "B.Mask", "F.Paste", "F.SilkS"]:
        plotter.SetLayer(board.GetLayerID(name) if name != "F.SilkS" else pcbnew.F_SilkS)
        plotter.OpenPlotfile(name.replace(".", "_"), pcbnew.PLOT_FORMAT_GERBER, "")
        plotter.PlotLayer()
        paths[name] = plotter.GetPlotFileName()
    plotter.ClosePlot()
    return paths


def parts(board):
    origin = board.GetDesignSettings().GetAuxOrigin()
    return {
        part.GetReference(): {
            "value": part.GetValue(),
            "inBom": not part.GetAttributes() & pcbnew.FP_EXCLUDE_FROM_BOM,
            "isPlaced": part.GetAttributes() & (pcbnew.FP_SMD | pcbnew.FP_EXCLUDE_FROM_POS_FILES) == pcbnew.FP_SMD,
            "at": {"x": part.GetPosition().x - origin.x, "y": origin.y - part.GetPosition().y},
            "deg": part.GetOrientationDegrees() % 360,
        }
        for part in board.GetFootprints()
    }


def holes(board):
    origin = board.GetDesignSettings().GetAuxOrigin()
    return [
        {
            "at": {"x": pad.GetPosition().x - origin.x, "y": origin.y - pad.GetPosition().y},
            "drillMm": pcbnew.ToMM(pad.GetDrillSize().x),
            "isPlated": pad.GetAttribute() == pcbnew.PAD_ATTRIB_PTH,
        }
        for pad in board.FindFootprintByReference("HY1").Pads()
        if pad.GetDrillSize().x > 0
    ]


def own_board():
    board = pcbnew.LoadBoard(f"{folder}/{stem}.kicad_pcb")
    as_stored = unconnected(board)
    pcbnew.ZONE_FILLER(board).Fill(board.Zones())
    return {
        "unconnectedAsStored": as_stored,
        "unconnected": unconnected(board),
        "violations": drc(board, f"{folder}/{stem}.kicad_sch"),
        "title": board.GetTitleBlock().GetTitle(),
        "clearanceMm": pcbnew.ToMM(board.GetDesignSettings().m_MinClearance),
        "parts": parts(board),
        "plots": plot(board),
    }


def on_host(job):
    host = host_board(folder, stem, job)
    # KiCad itself loaded these footprints from the library, but can find one changed once it has turned and rounded it.
    violations = [line for line in drc(host) if not line.startswith("[lib_footprint_mismatch]")]
    result = {"unconnected": unconnected(host), "violations": violations, "parts": parts(host)}
    turn_back(host)
    if job == "starter":
        # They cross the bare strip between the feeds' ends and the edge of our board.
        for track in list(host.GetTracks()):
            host.Delete(track)
    return {**result, "holes": holes(host), "plots": plot(host)}


results = {job: own_board() if job == "board" else on_host(job) for job in jobs}
print(json.dumps({"version": MAJOR, **results}))
