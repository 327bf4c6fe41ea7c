@import parsemark.internal.app.workspace.Worksheet
@param Worksheet work
!{var sheet = work.sheet();}
<details class="reference card" open>
  <summary>${sheet.automaton() != null && sheet.rules().isEmpty() ? "Automaton" : sheet.rules().isEmpty() && work.ownRules().isEmpty() ? "Notation" : "Grammar"}</summary>
  <div class="reference-body" tabindex="0" role="group" aria-label="What the tasks are about">
    @if(!sheet.rules().isEmpty())
      @template.workspace.original(grammar = sheet.grammar())
      @template.workspace.rules(rules = sheet.rules())
    @endif
    @if(sheet.automaton() != null)
      <pre>${sheet.automaton().strip()}</pre>
    @endif
    @if(!work.ownRules().isEmpty())
      <p class="eyebrow">${work.slots().isEmpty() ? "The model grammar" : "Your grammar"}</p>
      @template.workspace.rules(rules = work.ownRules())
    @endif
    <p class="eyebrow">Conventions</p>
    <ul class="conventions">
      @for(var convention : sheet.conventions())
        <li>@template.layout.words(message = convention)</li>
      @endfor
    </ul>
  </div>
</details>
