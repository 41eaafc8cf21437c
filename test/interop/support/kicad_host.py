"""A user's own board: the library's footprints, turned, with tracks and two pours, under KiCad's default rules."""
import re

import pcbnew
from kicad_versions import angle, point, size

MM = pcbnew.FromMM
HOST_DEG = 37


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
    pad.SetSize(size(MM(1), MM(1)))
    pad.SetDrillSize(size(MM(0.5), MM(0.5)) if through else size(0, 0))
    pad.SetAttribute(pcbnew.PAD_ATTRIB_PTH if through else pcbnew.PAD_ATTRIB_SMD)
    pad.SetLayerSet(pad.PTHMask() if through else pad.SMDMask())
    part.Add(pad)
    host.Add(part)
    part.SetPosition(at)
    pad.SetNet(net)


def add_track(host, pad, centre):
    """From a port's pad, straight out to a pad of the host's."""
    start = pad.GetPosition()
    end = point(start.x + (MM(10) if start.x > centre.x else -MM(10)), start.y)
    track = pcbnew.PCB_TRACK(host)
    track.SetStart(start)
    track.SetEnd(end)
    track.SetWidth(pad.GetSize().y)
    track.SetNet(pad.GetNet())
    host.Add(track)
    add_terminal(host, end, pad.GetNet(), False)


def add_edge_and_ground(host, ground):
    box = host.ComputeBoundingBox(False)
    box.Inflate(MM(10))
    left, top, right, bottom = box.GetLeft(), box.GetTop(), box.GetRight(), box.GetBottom()
    corners = [point(left, top), point(right, top), point(right, bottom), point(left, bottom)]
    for index, corner in enumerate(corners):
        edge = pcbnew.PCB_SHAPE(host)
        edge.SetStart(corners[index - 1])
        edge.SetEnd(corner)
        edge.SetLayer(pcbnew.Edge_Cuts)
        host.Add(edge)
    add_terminal(host, point(left + MM(3), top + MM(3)), ground, True)
    for layer in [pcbnew.F_Cu, pcbnew.B_Cu]:
        add_pour(host, layer, ground, corners)


def misplace(host):
    host.FindFootprintByReference("C1").Move(point(MM(0.1), 0))


def unguard(host):
    for keep_out in host.FindFootprintByReference("HY1").Zones():
        keep_out.SetDoNotAllowCopperPour(False)


def unmask(host):
    """One opening over the whole device."""
    device = host.FindFootprintByReference("HY1")
    opening = pcbnew.PCB_SHAPE(host, pcbnew.SHAPE_T_CIRCLE)
    opening.SetLayer(pcbnew.F_Mask)
    opening.SetFilled(True)
    opening.SetStart(device.GetPosition())
    opening.SetEnd(device.FindPadByNumber("1").GetPosition())
    host.Add(opening)


FAULTS = {"misplaced": misplace, "unguarded": unguard, "unmasked": unmask}


def turn(host, items, deg):
    centre = host.FindFootprintByReference("HY1").GetPosition()
    for item in items:
        item.Rotate(point(centre.x, centre.y), angle(deg))


def turn_back(host):
    """So that its plot lies over the Gerber file's."""
    turn(host, [*host.GetFootprints(), *host.GetTracks(), *host.Zones()], -HOST_DEG)


def host_board(folder, stem, job):
    """For the job `starter`, the library's `STEM-starter` stands in for the device."""
    source = pcbnew.LoadBoard(f"{folder}/{stem}.kicad_pcb")
    path = f"{folder}/{job}.kicad_pcb"
    host = pcbnew.NewBoard(path)
    nets = {str(name): pcbnew.NETINFO_ITEM(host, str(name)) for name in source.GetNetsByName().keys() if str(name)}
    for net in nets.values():
        host.Add(net)
    for original in source.GetFootprints():
        if re.match(r"[JH]\d", original.GetReference()):
            continue
        is_starter = job == "starter" and original.GetReference() == "HY1"
        name = f"{stem}-starter" if is_starter else str(original.GetFPID().GetLibItemName())
        part = pcbnew.FootprintLoad(f"{folder}/{stem}.pretty", name)
        host.Add(part)
        part.SetFPID(pcbnew.LIB_ID(stem, name))
        part.SetReference(original.GetReference())
        part.SetPosition(source.GetDesignSettings().GetAuxOrigin() if is_starter else original.GetPosition())
        part.SetOrientation(original.GetOrientation())
        for pad in part.Pads():
            if pad.GetNumber():
                # A device with no via has no ground pad, where a starter has its jacks'.
                twin = original.FindPadByNumber(pad.GetNumber())
                pad.SetNet(nets[twin.GetNetname() if twin else "GND"])
    device = host.FindFootprintByReference("HY1")
    for pad in device.Pads():
        if pad.GetNetname() == f"/P{pad.GetNumber()}":
            add_track(host, pad, source.FindFootprintByReference("HY1").GetPosition())
    if job in FAULTS:
        FAULTS[job](host)
    turn(host, [*host.GetFootprints(), *host.GetTracks()], HOST_DEG)
    add_edge_and_ground(host, nets["GND"])
    pcbnew.SaveBoard(path, host)

    # Only a board that was loaded has the rules that filling needs.
    host = pcbnew.LoadBoard(path)
    host.GetDesignSettings().m_MinThroughDrill = source.GetDesignSettings().m_MinThroughDrill
    host.GetDesignSettings().SetAuxOrigin(source.GetDesignSettings().GetAuxOrigin())
    pcbnew.ZONE_FILLER(host).Fill(host.Zones())
    pcbnew.SaveBoard(path, host)
    return host
