import { TAG_BYTES } from "../bridging/tagging";
import type { Crossing } from "../walk/journey";
import { FRAMING_BYTES } from "../walk/packet";
import { pvcOf } from "./circuits";

const CELL_PAYLOAD = 48;
const AAL5_TRAILER = 8;
const FRAME_CHECK = 4;
/** RFC 2684's headers. */
const LLC = { l2: 10, ip: 8 };

/** The cells that one frame is cut into. None, unless it crosses a PVC. */
export function cellsOf({ from, sentIn, size, tagged }: Crossing): number {
  const pvc = from.device && sentIn && pvcOf(from, sentIn);
  if (!pvc) return 0;
  const stripped = pvc.encapsulation === "ip" ? FRAMING_BYTES + (tagged ? TAG_BYTES : 0) : FRAME_CHECK;
  return Math.ceil((size - stripped + LLC[pvc.encapsulation] + AAL5_TRAILER) / CELL_PAYLOAD);
}
