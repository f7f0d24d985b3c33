export function addButtons(parent, pages, openPage) {
  for (var page = 1; page <= pages; page++) {
    const button = document.createElement('button');
    button.textContent = page;
    button.onclick = function () {
      openPage(page);
    };
    parent.append(button);
  }
}
