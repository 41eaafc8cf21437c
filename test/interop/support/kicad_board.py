"""Has pcbnew check a KiCad folder: `kicad_board.py FOLDER STEM [board | host | misplaced | unguarded]...`. Prints JSON."""
import json
import re
import sys

import pcbnew

folder, stem, *jobs = sys.argv[1:]
MM = pcbnew.FromMM
HOST_DEG = 37


def drc(board):
    pcbnew.ZONE_FILLER(board).Fill(board.Zones())
    path = f"{folder}/drc.txt"
    assert pcbnew.WriteDRCReport(board, path, pcbnew.EDA_UNITS_MILLIMETRES, True)
    with open(path, encoding="utf8") as report:
        text = report.read()
    return {
        "violations": [" ".join(found.split()) for found in re.findall(r"^\[.*\n(?:    .*\n)*", text, re.M)],
        "unconnected": int(re.search(r"Found (\d+) unconnected", text)[1]),
    }


def plot(board):
    plotter = pcbnew.PLOT_CONTROLLER(board)
    options = plotter.GetPlotOptions()
    options.SetOutputDirectory(folder)
    options.SetUseAuxOrigin(True)
    options.SetPlotFrameRef(False)
    options.SetDisableGerberMacros(True)
    options.SetDrillMarksType(options.NO_DRILL_SHAPE)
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


def own_board():
    board = pcbnew.LoadBoard(f"{folder}/{stem}.kicad_pcb")
    board.BuildConnectivity()
    return {
        "unconnectedAsStored": board.GetConnectivity().GetUnconnectedCount(),
        **drc(board),
        "title": board.GetTitleBlock().GetTitle(),
        "clearanceMm": pcbnew.ToMM(board.GetDesignSettings().m_MinClearance),
        "parts": parts(board),
        "plots": plot(board),
    }


def add_pour(host, layer, net, corners):
    pour = pcbnew.ZONE(host)
    pour.SetLayer(layer)
    pour.SetNet(net)
    pour.SetLocalClearance(MM(0.2))
    pour.SetPadConnection(pcbnew.ZONE_CONNECTION_FULL)
    pour.Outline().NewOutline()
    for corner in corners:
        pour.Outline().Append(corner.x, corner.y)
    host.Add(pour)


def add_terminal(host, at, net, through):
    part = pcbnew.FOOTPRINT(host)
    pad = pcbnew.PAD(part)
    pad.SetSize(pcbnew.wxSize(MM(1), MM(1)))
    pad.SetDrillSize(pcbnew.wxSize(MM(0.5), MM(0.5)) if through else pcbnew.wxSize(0, 0))
    pad.SetAttribute(pcbnew.PAD_ATTRIB_PTH if through else pcbnew.PAD_ATTRIB_SMD)
    pad.SetLayerSet(pad.PTHMask() if through else pad.SMDMask())
    part.Add(pad)
    host.Add(part)
    part.SetPosition(at)
    pad.SetNet(net)


def host_board(job):
    """The library's footprints, turned, with tracks and two pours, under KiCad's default rules but for the drill."""
    source = pcbnew.LoadBoard(f"{folder}/{stem}.kicad_pcb")
    path = f"{folder}/{job}.kicad_pcb"
    host = pcbnew.NewBoard(path)
    nets = {}
    for name in source.GetNetsByName().keys():
        if str(name):
            nets[str(name)] = pcbnew.NETINFO_ITEM(host, str(name))
            host.Add(nets[str(name)])
    centre = source.FindFootprintByReference("HY1").GetPosition()
    for original in source.GetFootprints():
        if not re.match(r"HY|C", original.GetReference()):
            continue
        part = pcbnew.FootprintLoad(f"{folder}/{stem}.pretty", str(original.GetFPID().GetLibItemName()))
        host.Add(part)
        part.SetReference(original.GetReference())
        part.SetPosition(original.GetPosition())
        part.SetOrientation(original.GetOrientation())
        for pad in part.Pads():
            pad.SetNet(nets[original.FindPadByNumber(pad.GetNumber()).GetNetname()])
    hybrid = host.FindFootprintByReference("HY1")
    for number in "1234":
        pad = hybrid.FindPadByNumber(number)
        start = pad.GetPosition()
        end = pcbnew.wxPoint(start.x + (MM(10) if start.x > centre.x else -MM(10)), start.y)
        track = pcbnew.PCB_TRACK(host)
        track.SetStart(start)
        track.SetEnd(end)
        track.SetWidth(pad.GetSize().y)
        track.SetNet(pad.GetNet())
        host.Add(track)
        add_terminal(host, end, pad.GetNet(), False)
    if job == "misplaced":
        host.FindFootprintByReference("C1").Move(pcbnew.wxPoint(MM(0.1), 0))
    if job == "unguarded":
        for keep_out in hybrid.Zones():
            keep_out.SetDoNotAllowCopperPour(False)
    for item in [*host.GetFootprints(), *host.GetTracks()]:
        item.Rotate(centre, 10 * HOST_DEG)

    box = host.ComputeBoundingBox()
    box.Inflate(MM(10))
    corners = [pcbnew.wxPoint(x, y) for x, y in [(box.GetLeft(), box.GetTop()), (box.GetRight(), box.GetTop()),
                                                 (box.GetRight(), box.GetBottom()), (box.GetLeft(), box.GetBottom())]]
    for index, corner in enumerate(corners):
        edge = pcbnew.PCB_SHAPE(host)
        edge.SetStart(corners[index - 1])
        edge.SetEnd(corner)
        edge.SetLayer(pcbnew.Edge_Cuts)
        host.Add(edge)
    add_terminal(host, pcbnew.wxPoint(box.GetLeft() + MM(3), box.GetTop() + MM(3)), nets["GND"], True)
    for layer in [pcbnew.F_Cu, pcbnew.B_Cu]:
        add_pour(host, layer, nets["GND"], corners)
    pcbnew.SaveBoard(path, host)

    host = pcbnew.LoadBoard(path)
    host.GetDesignSettings().m_MinThroughDrill = source.GetDesignSettings().m_MinThroughDrill
    result = {**drc(host), "parts": parts(host)}
    # Turned back, so that its plot lies over the Gerber file's.
    for item in [*host.GetFootprints(), *host.GetTracks(), *host.Zones()]:
        item.Rotate(centre, -10 * HOST_DEG)
    host.GetDesignSettings().SetAuxOrigin(source.GetDesignSettings().GetAuxOrigin())
    return {**result, "plots": plot(host)}


results = {job: own_board() if job == "board" else host_board(job) for job in jobs}
print(json.dumps({"version": pcbnew.Version(), **results}))
