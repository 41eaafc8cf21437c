"""What KiCad 6 and KiCad 9 do differently."""
import json
import re
import subprocess

import pcbnew

MAJOR = int(pcbnew.Version().split(".")[0])

if MAJOR == 6:
    point, size, NO_DRILL_MARKS = pcbnew.wxPoint, pcbnew.wxSize, pcbnew.PCB_PLOT_PARAMS.NO_DRILL_SHAPE
else:
    point, size, NO_DRILL_MARKS = pcbnew.VECTOR2I, pcbnew.VECTOR2I, pcbnew.DRILL_MARKS_NO_DRILL_SHAPE


def angle(deg):
    return 10 * deg if MAJOR == 6 else pcbnew.EDA_ANGLE(deg, pcbnew.DEGREES_T)


def unconnected(board):
    board.BuildConnectivity()
    connectivity = board.GetConnectivity()
    return connectivity.GetUnconnectedCount() if MAJOR == 6 else connectivity.GetUnconnectedCount(False)


def cli_report(path, *command):
    report = f"{path}.json"
    options = ["--severity-all", "--format", "json", "--output", report]
    subprocess.run(["kicad-cli", *command, *options, path], check=True, capture_output=True)
    with open(report, encoding="utf8") as file:
        return json.load(file)


def as_lines(findings):
    return [f"[{found['type']}]: " + "; ".join(item["description"] for item in found["items"]) for found in findings]


def drc(board, schematic=None):
    """Errors and warnings. KiCad 9 checks the board's file, and any schematic that is given, and one against the other."""
    path = board.GetFileName()
    if MAJOR == 6:
        assert pcbnew.WriteDRCReport(board, f"{path}.txt", pcbnew.EDA_UNITS_MILLIMETRES, True)
        with open(f"{path}.txt", encoding="utf8") as report:
            return [" ".join(found.split()) for found in re.findall(r"^\[.*\n(?:    .*\n)*", report.read(), re.M)]
    report = cli_report(path, "pcb", "drc", *(["--schematic-parity"] if schematic else []))
    sheets = cli_report(schematic, "sch", "erc")["sheets"] if schematic else []
    erc = [found for sheet in sheets for found in sheet["violations"]]
    return as_lines(report["violations"] + report["unconnected_items"] + report["schematic_parity"] + erc)
