@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.app.drawing.Flaw
@param Flaw flaw
@if(flaw != Flaw.NONE)<span class="flaw-sign" role="img" aria-label="${flaw == Flaw.CAUSE ? say("workspace.sign.cause") : say("workspace.sign.carried")}">${flaw.sign()}</span>@endif
