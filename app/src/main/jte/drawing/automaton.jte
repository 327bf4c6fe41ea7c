@import static parsemark.internal.app.layout.Words.say
@import java.util.List
@import java.util.stream.Collectors
@import parsemark.internal.app.drawing.*
@import parsemark.internal.checker.task.Diagram
@param Diagram diagram
@param Flaws flaws
@param String name
!{Drawing drawing = Drawing.of(diagram).orElse(null); int count = diagram.nodes().size();}
@if(drawing != null)
  <figure class="drawing">
    <div class="scroll" tabindex="0" role="group" aria-label="${name}">
      @template.drawing.svg(drawing = drawing, flaws = flaws, label = say("drawings.automaton", name, count))
    </div>
    <figcaption class="hint">
      ${say("drawings.states", count)}
      @if(diagram.nodes().stream().anyMatch(state -> !state.closure().isEmpty()))
        ${say("drawings.closure")}
      @endif
      @if(flaws.worst() != Flaw.NONE)
        ${say("drawings.signs")}
      @endif
    </figcaption>
  </figure>
@elseif(count > 0)
  !{var leaving = diagram.edges().stream().collect(Collectors.groupingBy(Diagram.Edge::from)); int listed = Math.min(count, 300);}
  <details>
    <summary>${listed < count ? say("drawings.list-some", listed, count) : say("drawings.list-all", count)}</summary>
    <ul class="state-list">
      @for(Diagram.Node state : diagram.nodes().subList(0, listed))
        <li class="${flaws.of(state).cssClass()}">
          <strong>${Typeset.item(state.name())} ${flaws.of(state).sign()}</strong>
          @if(state.start())<span class="badge">${say("drawings.start")}</span>@endif
          @if(state.accepting())<span class="badge">${say("drawings.final")}</span>@endif
          @for(String item : state.kernel())
            <div>${Typeset.item(item)} ${flaws.of(state, item).sign()}</div>
          @endfor
          @for(String item : state.closure())
            <div class="muted">+ ${Typeset.item(item)} ${flaws.of(state, item).sign()}</div>
          @endfor
          @for(Diagram.Edge move : leaving.getOrDefault(state.name(), List.of()))
            <div>${say("drawings.move", move.label(), Typeset.item(move.to()))} ${flaws.of(List.of(move)).sign()}</div>
          @endfor
        </li>
      @endfor
    </ul>
  </details>
@endif
