@param parsemark.internal.app.layout.Frame frame
@param String author = null
<%-- Every form that posts to this site has these. An empty author lets anyone send it. --%>
@for(var field : (author == null ? frame.stamp() : frame.stamp().by(author)).fields())
  <input type="hidden" name="${field.getKey()}" value="${field.getValue()}">
@endfor
