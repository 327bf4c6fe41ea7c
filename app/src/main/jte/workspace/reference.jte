@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.app.workspace.Worksheet
@param Worksheet work
!{var sheet = work.sheet();}
<details class="reference card" open>
  <summary>${sheet.automaton() != null && sheet.rules().isEmpty() ? say("workspace.reference.automaton") : sheet.rules().isEmpty() && work.ownRules().isEmpty() ? say("workspace.reference.notation") : say("workspace.reference.grammar")}</summary>
  <div class="reference-body" tabindex="0" role="group" aria-label="${say("workspace.reference.about")}">
    @if(!sheet.rules().isEmpty())
      @template.workspace.rules(rules = sheet.rules())
      @template.workspace.original(grammar = sheet.grammar())
    @endif
    @if(sheet.automaton() != null)
      <pre>${sheet.automaton().strip()}</pre>
    @endif
    @if(!work.ownRules().isEmpty())
      <p class="eyebrow">${work.slots().isEmpty() ? say("workspace.reference.model") : say("workspace.reference.own")}</p>
      @template.workspace.rules(rules = work.ownRules())
    @endif
    <p class="eyebrow">${say("workspace.reference.conventions")}</p>
    <ul class="conventions">
      @for(var convention : sheet.conventions())
        <li>@template.layout.words(message = convention)</li>
      @endfor
    </ul>
  </div>
</details>
