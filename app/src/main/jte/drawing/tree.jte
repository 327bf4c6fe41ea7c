@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.app.drawing.ParseTree
@param ParseTree tree
<div class="scroll" tabindex="0" role="group" aria-label="${say("drawings.tree")}">
  <svg class="tree" role="img" aria-label="${say("drawings.tree-of-derivation")}" viewBox="0 0 ${tree.width()} ${tree.height()}" width="${tree.width()}" height="${tree.height()}">
    @for(ParseTree.Node node : tree.nodes())
      @for(ParseTree.Node child : node.children())
        <path d="M${node.x()} ${node.y() + 5}L${child.x()} ${Math.min(child.y(), node.y() + 38) - 14}V${child.y() - 14}"/>
      @endfor
      <text class="${node.isInYield() ? "yield" : null}" x="${node.x()}" y="${node.y()}">${node.symbol()}</text>
    @endfor
  </svg>
</div>
