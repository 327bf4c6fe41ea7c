@import static parsemark.internal.app.layout.Words.say
@import gg.jte.Content
@import parsemark.internal.app.layout.Display
@param double points
@param double most
@param Content facts
!{double share = most == 0 ? 0 : points / most;}
<div class="score">
  <svg viewBox="0 0 64 64" width="64" height="64" role="img" aria-label="${Display.percent(share)}">
    <circle class="track" cx="32" cy="32" r="28"/>
    <circle class="earned" cx="32" cy="32" r="28" pathLength="100" stroke-dasharray="${Display.points(share * 100)} 100" transform="rotate(-90 32 32)"/>
    <text x="32" y="37">${Display.percent(share)}</text>
  </svg>
  <div>
    <p class="score-points">${say("workspace.marked.points", Display.earned(points, most), Display.rounded(most))}</p>
    <p class="muted small">${facts}</p>
  </div>
</div>
