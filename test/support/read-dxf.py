"""Prints what ezdxf finds in each DXF file named, as JSON."""
import json
import sys

import ezdxf


def describe(entity):
    found = {"type": entity.dxftype(), "layer": entity.dxf.layer}
    if entity.dxftype() == "LWPOLYLINE":
        found.update(
            closed=entity.closed,
            plain=not (entity.has_arc or entity.has_width),
            points=[[float(x), float(y)] for x, y in entity.get_points("xy")],
        )
    elif entity.dxftype() == "CIRCLE":
        found.update(circle=[entity.dxf.center.x, entity.dxf.center.y, 2 * entity.dxf.radius])
    return found


def read(path):
    document = ezdxf.readfile(path)
    audit = document.audit()
    return {
        "faults": [fault.message for fault in audit.errors + audit.fixes],
        "units": document.units,
        "entities": [describe(entity) for entity in document.modelspace()],
    }


json.dump([read(path) for path in sys.argv[1:]], sys.stdout)
