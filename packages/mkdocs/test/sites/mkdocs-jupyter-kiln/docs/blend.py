# %% [markdown]
# Mix two *glazes*.

# %%
print(40 / 2)
