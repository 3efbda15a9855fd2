<labels lang="en"><label key="note.481">Also bound in this volume:</label><label key="note.482">Bound with:</label></labels>
