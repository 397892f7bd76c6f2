// How long things take to move: no time at all for those who asked the system or the editor for less motion.
const MOTION_TIME = 220;

export function motionTime(): number {
  const isReduced =
    matchMedia('(prefers-reduced-motion: reduce)').matches || document.body.classList.contains('vscode-reduce-motion');
  return isReduced ? 0 : MOTION_TIME;
}
